package grader.marking;

import grader.web.Listing;
import grader.web.Paging;
import java.util.List;
import org.springframework.data.domain.Pageable;

/** Pages through a list that is worked out whole. */
final class Listings {
    private Listings() {}

    static <T> Listing<T> of(List<T> all, Paging paging) {
        Pageable page = paging.request();
        List<T> items =
                all.stream().skip(page.getOffset()).limit(page.getPageSize()).toList();
        return new Listing<>(items, page.getPageNumber() + 1, page.getPageSize(), all.size());
    }
}
