@param String name
@param String value
@param boolean checked
@param String label
<label class="option"><input class="form-check-input" type="radio" name="${name}" value="${value}" checked="${checked}">${label}</label>
