package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/** Makes Jackson hold creators to their JSpecify types: no null in a list, and none for a parameter unless allowed. */
final class NullnessIntrospector extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonSetter.Value findSetterInfo(Annotated annotated) {
        if (!(annotated instanceof AnnotatedParameter parameter)) {
            return super.findSetterInfo(annotated);
        }
        return JsonSetter.Value.construct(
                typeOf(parameter).isAnnotationPresent(Nullable.class) ? Nulls.DEFAULT : Nulls.FAIL, Nulls.FAIL);
    }

    private static AnnotatedType typeOf(AnnotatedParameter parameter) {
        return ((Executable) parameter.getMember()).getAnnotatedParameterTypes()[parameter.getIndex()];
    }
}
