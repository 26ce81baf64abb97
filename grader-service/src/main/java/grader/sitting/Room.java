package grader.sitting;

import grader.account.Account;
import grader.schedule.Terms;
import grader.web.Listing;
import grader.web.Paging;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;

/** An exam's whole class at one instant. */
record Room(int exercises, List<Seat> seats) {
    /** @param answered for how many exercises they have a draft or a submission */
    record Seat(
            Account student,
            Terms terms,
            long answered,
            @Nullable Instant lastSavedAt) {
        public Stage stage() {
            return Stage.of(terms);
        }

        /** Rounded up, so that it is 0 only at the end. */
        public long minutesLeft() {
            return terms.timeLeft().plusMinutes(1).minusNanos(1).toMinutes();
        }
    }

    public long notStarted() {
        return count(Stage.NOT_STARTED);
    }

    public long sitting() {
        return count(Stage.SITTING);
    }

    public long finished() {
        return seats.size() - notStarted() - sitting();
    }

    Listing<Seat> page(Paging paging) {
        Pageable page = paging.request();
        List<Seat> shown =
                seats.stream().skip(page.getOffset()).limit(page.getPageSize()).toList();
        return Listing.of(new PageImpl<>(shown, page, seats.size()));
    }

    private long count(Stage stage) {
        return seats.stream().filter(seat -> seat.stage() == stage).count();
    }
}
