package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.UserRecord;
import dev.smartbox.provisioning.plan.UserRecord.AllowLogin;
import java.util.Locale;

/** Makes people, groups and members of ErgoFlow's records, by the profile's field names. */
record RecordMapper(ApiProfile profile) {
    static final int MAX_TEXT = 200;

    /** A group without its members. A number that is too long is cut, and stays too long. */
    record Group(String number, String name) {}

    UserRecord user(JsonFields record) {
        String first = record.text(profile.firstNameField()).strip();
        String last = record.text(profile.lastNameField()).strip();
        String name = (first + " " + last).strip();
        return new UserRecord(
                number(record.text(profile.userNumberField())),
                cut(name.isEmpty() ? record.text(profile.nameField()).strip() : name),
                allowLogin(record.flag(profile.allowLoginField())),
                upstreamId(record));
    }

    /** One that is too long counts as missing, because two cut ones could be the same. */
    private String upstreamId(JsonFields record) {
        String id = profile.personIdField() == null
                ? ""
                : record.text(profile.personIdField()).strip();
        return id.length() > MAX_TEXT ? "" : id;
    }

    Group group(JsonFields record) {
        String number = record.text(profile.groupNumberField());
        String name = record.text(profile.groupNameField()).strip();
        return new Group(
                number.length() > MAX_TEXT ? tooLong(number) : number, cut(name.isEmpty() ? number.strip() : name));
    }

    String member(JsonFields record) {
        return number(record.text(profile.memberNumberField()));
    }

    private AllowLogin allowLogin(String text) {
        if (profile.allowLoginTrueValue() != null) {
            if (text.strip().equalsIgnoreCase(profile.allowLoginTrueValue())) {
                return AllowLogin.YES;
            }
            return text.strip().equalsIgnoreCase(profile.allowLoginFalseValue())
                    ? AllowLogin.NO
                    : AllowLogin.UNREADABLE;
        }
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "1", "true" -> AllowLogin.YES;
            case "0", "false" -> AllowLogin.NO;
            default -> AllowLogin.UNREADABLE;
        };
    }

    private static String number(String text) {
        return text.length() <= MAX_TEXT
                ? text
                : CardNumber.parse(text).map(CardNumber::value).orElseGet(() -> tooLong(text));
    }

    /** The marks keep a cut number too long to be valid, even if what is left of it is mostly padding. */
    private static String tooLong(String number) {
        return "…" + cut(number) + "…";
    }

    private static String cut(String text) {
        if (text.length() <= MAX_TEXT) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(MAX_TEXT - 1)) ? MAX_TEXT - 1 : MAX_TEXT);
    }
}
