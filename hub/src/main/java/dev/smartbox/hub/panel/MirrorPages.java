package dev.smartbox.hub.panel;

import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.mirror.MirrorMember;
import dev.smartbox.hub.mirror.MirrorUser;
import dev.smartbox.hub.panel.view.Pager;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.privacy.Whom;
import dev.smartbox.hub.web.Reply;
import java.util.List;
import java.util.Optional;

/** The mirror: ErgoFlow's people and groups as the hub last saw them. */
public final class MirrorPages {
    /** One group's page. */
    public record Members(String groupNumber, Page<MirrorMember> page) {}

    private final Features hub;
    private final PrivacyActions privacy;

    MirrorPages(Features hub, PrivacyActions privacy) {
        this.hub = hub;
        this.privacy = privacy;
    }

    List<Place> places() {
        return List.of(
                privacy.offeredAt(
                        Place.at(Urls.MIRROR_USERS, ui -> ui.show("ergoflow/users", users(ui))),
                        ui -> Whom.number(ui.posted().text("id")),
                        Urls.MIRROR_USERS),
                Place.at(
                        Urls.MIRROR_GROUPS,
                        ui -> ui.show(
                                "ergoflow/groups", hub.mirror().groups(ui.call().paging()))),
                Place.at(Urls.MEMBERS, this::members));
    }

    private Page<MirrorUser> users(Ui ui) {
        String userId = ui.here().get("userId");
        if (userId.isEmpty()) {
            return hub.mirror().users(ui.call().paging());
        }

        Optional<MirrorUser> one = Optional.ofNullable(
                        hub.people().details(userId).person().employeeNumber())
                .flatMap(hub.mirror()::user);
        return Pager.slice(one.stream().toList(), ui.call().paging(), user -> user.name() + " " + user.userNumber());
    }

    private Reply members(Ui ui) {
        String group = ui.here().get("group");
        return ui.show(
                "ergoflow/members",
                new Members(group, hub.mirror().members(group, ui.call().paging())));
    }
}
