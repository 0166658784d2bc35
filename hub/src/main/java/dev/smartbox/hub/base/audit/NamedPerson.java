package dev.smartbox.hub.base.audit;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.text.MessageArgument;
import java.util.List;

/** A person's name inside a description. It carries their id, so that an erasure can take the name out. */
public final class NamedPerson {
    private static final String CODE = "audit.person";

    private NamedPerson() {}

    public static Message of(String id, String name) {
        return Message.of(CODE, name, id);
    }

    static boolean isIn(MessageArgument part) {
        return switch (part) {
            case Message message ->
                message.code().equals(CODE) || message.arguments().stream().anyMatch(NamedPerson::isIn);
            case MessageArgument.Items list -> list.items().stream().anyMatch(NamedPerson::isIn);
            case MessageArgument.Text text -> false;
        };
    }

    /** The description without this person's name. */
    static Message erased(Message description, String id) {
        if (description.code().equals(CODE) && description.arguments().contains(MessageArgument.of(id))) {
            return Message.of("audit.erased-person");
        }
        return new Message(description.code(), erased(description.arguments(), id));
    }

    private static List<MessageArgument> erased(List<MessageArgument> arguments, String id) {
        return arguments.stream()
                .<MessageArgument>map(argument -> switch (argument) {
                    case Message message -> erased(message, id);
                    case MessageArgument.Items list -> new MessageArgument.Items(erased(list.items(), id));
                    case MessageArgument.Text text -> text;
                })
                .toList();
    }
}
