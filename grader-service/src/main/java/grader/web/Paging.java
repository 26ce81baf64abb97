package grader.web;

import grader.lang.source.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;

/** Which part of a list a request asks for. */
public record Paging(
        @Schema(description = "Counted from 1.", defaultValue = "1", minimum = "1") @Nullable
        Integer page,

        @Schema(defaultValue = "50", minimum = "1", maximum = "200") @Nullable
        Integer size) {
    private static final int DEFAULT_SIZE = 50;
    private static final int MAX_SIZE = 200;
    private static final int MAX_PAGE = 1_000_000;

    /** Never sorted by the caller: an order on a private column would give its content away. */
    public Pageable request() {
        int number = page == null ? 1 : page;
        int length = size == null ? DEFAULT_SIZE : size;
        if (number < 1 || number > MAX_PAGE || length < 1 || length > MAX_SIZE) {
            Text ranges = new Text(
                    "`page` goes from 1 to {0}, and `size` from 1 to {1}.",
                    "`page` va de 1 à {0}, et `size` de 1 à {1}.");
            throw new Refusal(HttpStatus.BAD_REQUEST, ranges.with(MAX_PAGE, MAX_SIZE));
        }
        return PageRequest.of(number - 1, length);
    }
}
