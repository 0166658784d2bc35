package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import io.helidon.http.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code /users}. */
public final class PeopleRoutes {
    private record NewCard(String cardNumber, @Nullable String label) {}

    private record Block(boolean blocked) {}

    private record Answer(boolean samePerson) {}

    private final People people;
    private final Cards cards;
    private final Identity identity;

    public PeopleRoutes(People people, Cards cards, Identity identity) {
        this.people = people;
        this.cards = cards;
        this.identity = identity;
    }

    public List<Route> routes() {
        return List.of(
                Route.staff(
                        Permission.PEOPLE_READ,
                        Method.GET,
                        "/users",
                        call -> Reply.json(people.list(call.paging()).map(PersonView::inList))),
                Route.staff(Permission.PEOPLE_CHANGE, Method.POST, "/users", this::add),
                Route.staff(Permission.PEOPLE_READ, Method.GET, "/users/{id}", this::show),
                Route.staff(Permission.PEOPLE_CHANGE, Method.PATCH, "/users/{id}", this::change),
                Route.staff(Permission.PEOPLE_CHANGE, Method.POST, "/users/{id}/identity", this::answer),
                Route.staff(Permission.CARDS_GIVE, Method.POST, "/users/{id}/credentials", this::giveCard),
                Route.staff(
                        Permission.CARDS_BLOCK,
                        Method.PATCH,
                        "/users/{id}/credentials/{credentialId}",
                        this::blockCard),
                Route.staff(
                        Permission.CARDS_GIVE,
                        Method.DELETE,
                        "/users/{id}/credentials/{credentialId}",
                        this::removeCard));
    }

    private Reply add(Call call) {
        Person person = people.add(call.actor(), call.body(PersonChange.class));
        return Reply.created(PersonView.inFull(people.details(person.id())));
    }

    private Reply show(Call call) {
        return Reply.json(PersonView.inFull(people.details(call.path("id"))));
    }

    private Reply change(Call call) {
        people.change(call.actor(), call.path("id"), call.strictBody(PersonChange.class));
        return show(call);
    }

    private Reply answer(Call call) {
        identity.answer(call.actor(), call.path("id"), call.body(Answer.class).samePerson());
        return show(call);
    }

    private Reply giveCard(Call call) {
        NewCard card = call.body(NewCard.class);
        return Reply.created(PersonView.Credential.of(
                cards.give(call.actor(), call.path("id"), card.cardNumber(), requireNonNullElse(card.label(), ""))));
    }

    private Reply blockCard(Call call) {
        boolean blocked = call.strictBody(Block.class).blocked();
        return Reply.json(PersonView.Credential.of(
                cards.setBlocked(call.actor(), call.path("id"), call.path("credentialId"), blocked)));
    }

    private Reply removeCard(Call call) {
        cards.remove(call.actor(), call.path("id"), call.path("credentialId"));
        return Reply.noContent();
    }
}
