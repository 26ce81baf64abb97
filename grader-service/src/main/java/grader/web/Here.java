package grader.web;

import org.springframework.web.util.UriComponentsBuilder;

/** The page being shown, for links that change one parameter of it and keep the others. */
public record Here(String query) {
    public String with(String name, Object value) {
        return UriComponentsBuilder.newInstance()
                .query(query)
                .replaceQueryParam(name, value)
                .build()
                .toUriString();
    }
}
