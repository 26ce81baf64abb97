package grader.web;

import java.util.List;
import org.springframework.data.domain.Page;

/** One page of a list. {@code total} counts the items of all pages. */
public record Listing<T>(List<T> items, int page, int size, long total) {
    public static <T> Listing<T> of(Page<T> page) {
        return new Listing<>(page.getContent(), page.getNumber() + 1, page.getSize(), page.getTotalElements());
    }

    public long pageCount() {
        return (total + size - 1) / size;
    }
}
