package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Message;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads a list to its end without being told how it is paged. It starts at page 0, which may be the first page, be
 * refused, be empty or be the same as page 1. It relies on no total and on no page size: an empty page ends the list,
 * and so do two in a row that bring nothing new.
 */
final class PageReader {
    private static final int MAX_PAGES = 5000;

    private final ErgoFlowSession session;
    private final ApiProfile profile;

    /** Once page 0 has kept failing with a 500 while the list itself was fine, other lists do not wait on it. */
    private volatile boolean pageZeroCrashes;

    private volatile boolean mayBeCut;

    PageReader(ErgoFlowSession session, ApiProfile profile) {
        this.session = session;
        this.profile = profile;
    }

    <T> Set<T> readAll(ErgoFlowRequest list, ListReading<T> listing) {
        int pagesWithNews = readPageZero(list, listing::add) > 0 ? 1 : 0;

        boolean repeated = false;
        for (int page = 1; page <= MAX_PAGES; page++) {
            int known = listing.records().size();
            int size = read(list.withParameter(profile.pageParameter(), page), listing::add);
            boolean broughtNews = listing.records().size() > known;
            pagesWithNews += broughtNews ? 1 : 0;
            if (repeated && pagesWithNews == 1 && size == profile.perPage()) {
                refuseIfCut(list);
            }
            if (size == 0 || (repeated && !broughtNews)) {
                return listing.records();
            }
            if (repeated) {
                throw list.failure(Message.of("because.page-repeated", page - 1));
            }
            repeated = !broughtNews && page > 1;
        }
        throw list.failure(Message.of("because.too-many-pages", MAX_PAGES));
    }

    /** Every page was the same, and exactly full: either the list ends there, or pages are asked for by another name. */
    private void refuseIfCut(ErgoFlowRequest list) {
        ErgoFlowRequest larger = list.withParameter(profile.pageParameter(), 1)
                .withParameter(profile.perPageParameter(), profile.perPage() + 1);
        int size = 0;
        try {
            size = session.call(larger, body -> ReplyParser.records(body, ignored -> {}));
        } catch (ErgoFlowFailure failure) {
            if (!isRefusal(failure)) {
                throw failure;
            }
        }

        if (size > profile.perPage()) {
            throw list.failure(Message.of("because.same-pages"));
        }
        mayBeCut = true;
    }

    /** A sentence for the admin, if a list could not be told from a first page. */
    Optional<Message> warning() {
        return mayBeCut ? Optional.of(Message.of("ergoflow.may-be-cut", profile.perPage())) : Optional.empty();
    }

    /** Reads only the first page, and returns its size. */
    int readFirst(ErgoFlowRequest list, Consumer<JsonFields> taker) {
        int size = readPageZero(list, taker);
        return size > 0 ? size : read(list.withParameter(profile.pageParameter(), 1), taker);
    }

    /**
     * A refusal alone does not prove that pages start at 1. The page that ErgoFlow serves when none is named is the
     * first however they are counted, so it is read instead. A 500 may be a refusal too, as Spring's answer to a
     * negative offset, but only if it outlasts the retries and that page can be read.
     */
    private int readPageZero(ErgoFlowRequest list, Consumer<JsonFields> taker) {
        ErgoFlowRequest zero = list.withParameter(profile.pageParameter(), 0);
        ErgoFlowFailure refusal;
        try {
            return read(pageZeroCrashes ? zero.withoutRetries() : zero, taker);
        } catch (ErgoFlowFailure failure) {
            boolean lastingCrash = failure.hasStatus(500) && (pageZeroCrashes || list.tries() > 1);
            if (!isRefusal(failure) && !lastingCrash) {
                throw failure;
            }
            refusal = failure;
        }

        try {
            boolean crashed = refusal.hasStatus(500);
            int size = read(crashed && !pageZeroCrashes ? list.withoutRetries() : list, taker);
            if (crashed) {
                pageZeroCrashes = true;
            }
            return size;
        } catch (ErgoFlowFailure failure) {
            if (isRefusal(refusal) && isRefusal(failure)) {
                return 0;
            }
            throw isRefusal(failure) ? refusal : failure;
        }
    }

    private int read(ErgoFlowRequest page, Consumer<JsonFields> taker) {
        ErgoFlowRequest sized = page.withParameter(profile.perPageParameter(), profile.perPage());
        return session.call(sized, body -> ReplyParser.records(body, taker));
    }

    private static boolean isRefusal(ErgoFlowFailure failure) {
        return failure.hasStatus(400, 404, 416, 422);
    }
}
