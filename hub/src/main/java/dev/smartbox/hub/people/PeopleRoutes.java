package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.openapi.Parameter;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Route;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code /users} and {@code /identity-questions}. */
public final class PeopleRoutes {
    private static final Parameter CARD =
            Parameter.text(Parameter.Place.PATH, "credentialId", "One of the person's `credentials`.");

    private record NewCard(
            String cardNumber,
            @Nullable String label,
            @Nullable Instant validUntil) {}

    private record Block(boolean blocked) {}

    private record Answer(boolean samePerson) {}

    private record Answers(List<String> ids, boolean samePerson) {}

    private record Answered(int answered) {}

    private record Merge(String userId) {}

    private final People people;
    private final Cards cards;
    private final Identities identities;

    public PeopleRoutes(People people, Cards cards, Identities identities) {
        this.people = people;
        this.cards = cards;
        this.identities = identities;
    }

    public List<Route> routes() {
        return List.of(
                Route.staff(Permission.PEOPLE_READ, Method.GET, "/users")
                        .named(Topic.PEOPLE, "listUsers", "List people")
                        .lists(
                                PersonView.Listed.class,
                                call -> people.overviews(call.paging()).map(PersonView::inList)),
                Route.staff(Permission.PEOPLE_CHANGE, Method.POST, "/users")
                        .named(Topic.PEOPLE, "addUser", "Add a person by hand")
                        .refuses(Status.CONFLICT_409)
                        .takes(PersonChange.class)
                        .creates(PersonView.class, "The new person.", this::add),
                Route.staff(Permission.PEOPLE_READ, Method.GET, "/users/{id}")
                        .named(Topic.PEOPLE, "getUser", "Read a person, with cards and groups")
                        .answers(PersonView.class, "The person.", this::show),
                Route.staff(Permission.PEOPLE_CHANGE, Method.PATCH, "/users/{id}")
                        .named(Topic.PEOPLE, "changeUser", "Block, promote or rename a person")
                        .note("A sync never lifts a block or changes a role.")
                        .refuses(Status.CONFLICT_409)
                        .takes(PersonChange.class)
                        .answers(PersonView.class, "The person.", this::change),
                Route.staff(Permission.PEOPLE_CHANGE, Method.POST, "/users/{id}/identity")
                        .named(Topic.PEOPLE, "answerIdentity", "Answer \"same person?\"")
                        .note("Answers the one open question of this person, who may be the earlier or the later"
                                + " one. Yes merges the two. It gives 409 if they have no question, or several.")
                        .refuses(Status.CONFLICT_409)
                        .takes(Answer.class)
                        .answers(PersonView.class, "The person.", this::answer),
                Route.staff(Permission.PEOPLE_CHANGE, Method.POST, "/users/{id}/merge")
                        .named(Topic.PEOPLE, "mergeUser", "Merge another person into this one")
                        .note("It cannot be undone. This person keeps their id, role and Keycloak account, and is"
                                + " blocked if either was. The other id then leads to this person.")
                        .refuses(Status.CONFLICT_409)
                        .takes(Merge.class)
                        .answers(PersonView.class, "The survivor.", this::merge),
                Route.staff(Permission.PEOPLE_READ, Method.GET, "/identity-questions")
                        .named(Topic.PEOPLE, "listQuestions", "List the open \"same person?\" questions")
                        .lists(IdentityQuestion.class, "Oldest first.", call -> identities.questions(call.paging())),
                Route.staff(Permission.PEOPLE_CHANGE, Method.POST, "/identity-questions/answer")
                        .named(Topic.PEOPLE, "answerQuestions", "Answer one or many questions")
                        .note("Yes merges the later person into the earlier one. If one question is out of date,"
                                + " none is answered. If one goes out of date during the work, the error is"
                                + " `answered_in_part`, and the answers before it stay.")
                        .refuses(Status.CONFLICT_409)
                        .takes(Answers.class)
                        .answers(Answered.class, "All were answered.", this::answerMany),
                Route.staff(Permission.CARDS_LEND, Method.POST, "/users/{id}/credentials")
                        .named(Topic.PEOPLE, "giveCard", "Give an extra card")
                        .refuses(Status.CONFLICT_409)
                        .takes(NewCard.class)
                        .creates(PersonView.Credential.class, "The card. Only its hash is kept.", this::giveCard),
                Route.staff(Permission.CARDS_BLOCK, Method.PATCH, "/users/{id}/credentials/{credentialId}")
                        .named(Topic.PEOPLE, "blockCard", "Block or unblock any card")
                        .with(CARD)
                        .takes(Block.class)
                        .answers(PersonView.Credential.class, "The card.", this::blockCard),
                Route.staff(Permission.CARDS_LEND, Method.DELETE, "/users/{id}/credentials/{credentialId}")
                        .named(Topic.PEOPLE, "removeCard", "Remove an extra card")
                        .note("An admin can also take back a card that its source no longer allows, unless"
                                + " the card or its holder is blocked. It can then be given to someone else.")
                        .refuses(Status.CONFLICT_409)
                        .with(CARD)
                        .does(
                                "Removed.",
                                call -> cards.remove(call.caller(), call.path("id"), call.path("credentialId"))));
    }

    private PersonView add(Call call, PersonChange fields) {
        Person person = people.add(call.actor(), fields);
        return PersonView.inFull(people.details(person.id()));
    }

    private PersonView show(Call call) {
        return PersonView.inFull(people.details(call.path("id")));
    }

    private PersonView change(Call call, PersonChange change) {
        people.change(call.actor(), call.path("id"), change, EditStamp.ANY);
        return show(call);
    }

    private PersonView answer(Call call, Answer answer) {
        identities.answerFor(call.actor(), call.path("id"), answer.samePerson());
        return show(call);
    }

    private Answered answerMany(Call call, Answers answers) {
        identities.answer(call.actor(), answers.ids(), answers.samePerson());
        return new Answered(Set.copyOf(answers.ids()).size());
    }

    private PersonView merge(Call call, Merge merge) {
        identities.merge(call.actor(), call.path("id"), merge.userId());
        return show(call);
    }

    private PersonView.Credential giveCard(Call call, NewCard card) {
        return PersonView.Credential.of(cards.give(
                call.caller(),
                call.path("id"),
                card.cardNumber(),
                requireNonNullElse(card.label(), ""),
                card.validUntil()));
    }

    private PersonView.Credential blockCard(Call call, Block block) {
        if (!block.blocked()) {
            call.require(Permission.PEOPLE_CHANGE);
        }
        return PersonView.Credential.of(
                cards.setBlocked(call.actor(), call.path("id"), call.path("credentialId"), block.blocked()));
    }
}
