package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What is assumed about ErgoFlow's API, so that an admin can correct a wrong guess without a new build.
 *
 * @param tokenScheme the word before the token in its header; may be empty
 * @param groupsPrefix what comes before {@code /user-groups}; may be empty
 * @param zone the time zone in which {@code clientTime} is written
 * @param visitorPath where visitors are reported; null turns reporting off
 * @param personIdField a field that stays the same for one person, whatever their card; null if there is none
 * @param allowLoginTrueValue with {@code allowLoginFalseValue}, takes the place of 1 and 0, and of true and false
 */
public record ApiProfile(
        String loginPath,
        String loginEmailField,
        String loginPasswordField,
        String tokenField,
        String tokenHeader,
        String tokenScheme,
        String usersPath,
        String groupsPrefix,
        String pageParameter,
        String perPageParameter,
        int perPage,
        String userNumberField,
        String allowLoginField,
        String firstNameField,
        String lastNameField,
        String nameField,
        String groupNumberField,
        String groupNameField,
        String memberNumberField,
        String zone,
        @Nullable String visitorPath,
        @Nullable String personIdField,
        @Nullable String allowLoginTrueValue,
        @Nullable String allowLoginFalseValue) {
    private static final int MAX_PATH = 200;
    private static final int MAX_VALUE = 64;
    public static final int MAX_PER_PAGE = 10_000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_.$@\\[\\]-]{1,64}");
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z0-9-]{0,64}");
    private static final Pattern PATH = Pattern.compile("(/(?!\\.\\.?(/|$))[A-Za-z0-9._~-]+)+/?");

    /** Any header but those that frame a request, or that this client sets itself. */
    private static final Pattern HEADER = Pattern.compile("(?i)(?!(host|connection|expect|upgrade|accept"
            + "|transfer-encoding|idempotency-key|content-.*|proxy-.*)$)[a-z0-9_-]{1,64}");

    public static final ApiProfile DEFAULT = new ApiProfile(
            "/oauth2/login",
            "email",
            "password",
            "token",
            "Authorization",
            "Bearer",
            "/vending-api/users",
            "/vending-api",
            "page",
            "perPage",
            200,
            "userNumber",
            "allowLogin",
            "firstName",
            "lastName",
            "name",
            "groupNumber",
            "name",
            "userNumber",
            "Europe/Warsaw",
            null,
            null,
            null,
            null);

    /** Throws {@link InvalidValue}, which names the field. A blank optional field becomes null. */
    public ApiProfile {
        requirePath("loginPath", loginPath);
        requirePath("usersPath", usersPath);
        groupsPrefix = groupsPrefix.replaceFirst("/$", "");
        if (!groupsPrefix.isEmpty()) {
            requirePath("groupsPrefix", groupsPrefix);
        }
        if (visitorPath == null || visitorPath.isBlank()) {
            visitorPath = null;
        } else {
            requirePath("visitorPath", visitorPath);
        }

        if (personIdField == null || personIdField.isBlank()) {
            personIdField = null;
        } else {
            requireName("personIdField", personIdField);
            require(
                    !personIdField.equals(userNumberField),
                    "personIdField",
                    Message.of("profile.differ", "userNumberField"));
        }
        allowLoginTrueValue = flagValue("allowLoginTrueValue", allowLoginTrueValue);
        allowLoginFalseValue = flagValue("allowLoginFalseValue", allowLoginFalseValue);
        require(
                (allowLoginTrueValue == null) == (allowLoginFalseValue == null),
                "allowLoginFalseValue",
                Message.of("profile.together", "allowLoginTrueValue"));
        require(
                allowLoginTrueValue == null || !allowLoginTrueValue.equalsIgnoreCase(allowLoginFalseValue),
                "allowLoginFalseValue",
                Message.of("profile.differ", "allowLoginTrueValue"));
        requireName("loginEmailField", loginEmailField);
        requireName("loginPasswordField", loginPasswordField);
        requireName("tokenField", tokenField);
        requireName("pageParameter", pageParameter);
        requireName("perPageParameter", perPageParameter);
        requireName("userNumberField", userNumberField);
        requireName("allowLoginField", allowLoginField);
        requireName("firstNameField", firstNameField);
        requireName("lastNameField", lastNameField);
        requireName("nameField", nameField);
        requireName("groupNumberField", groupNumberField);
        requireName("groupNameField", groupNameField);
        requireName("memberNumberField", memberNumberField);

        require(
                !loginEmailField.equals(loginPasswordField),
                "loginPasswordField",
                Message.of("profile.differ", "loginEmailField"));
        require(
                !pageParameter.equals(perPageParameter),
                "perPageParameter",
                Message.of("profile.differ", "pageParameter"));
        require(
                Collections.disjoint(List.of(userNumberField), List.of(firstNameField, lastNameField, nameField)),
                "userNumberField",
                Message.of("profile.not-a-name-field"));
        require(HEADER.matcher(tokenHeader).matches(), "tokenHeader", Message.of("profile.header"));
        require(SCHEME.matcher(tokenScheme).matches(), "tokenScheme", Message.of("profile.scheme"));
        require(perPage >= 1 && perPage <= MAX_PER_PAGE, "perPage", Message.of("profile.range", MAX_PER_PAGE));
        require(ZoneId.getAvailableZoneIds().contains(zone), "zone", Message.of("profile.zone"));
    }

    private static @Nullable String flagValue(String field, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return null;
        }
        require(value.length() <= MAX_VALUE, field, Message.of("profile.value", MAX_VALUE));
        return value.strip();
    }

    private static void requirePath(String field, String path) {
        require(path.length() <= MAX_PATH && PATH.matcher(path).matches(), field, Message.of("profile.path", MAX_PATH));
    }

    private static void requireName(String field, String name) {
        require(NAME.matcher(name).matches(), field, Message.of("profile.name"));
    }

    private static void require(boolean holds, String field, Message rule) {
        if (!holds) {
            throw new InvalidValue("profile.must", field, rule);
        }
    }
}
