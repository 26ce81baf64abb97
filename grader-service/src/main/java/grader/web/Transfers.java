package grader.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.lang.source.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/** Files that come in a request's body, or leave as a reply. */
public final class Transfers {
    private static final int MEGABYTE_BITS = 20;
    private static final Text TOO_LARGE = new Text("The file has more than {0} MB.", "Le fichier dépasse {0} Mo.");
    private static final Text CUT_SHORT =
            new Text("The file did not arrive whole.", "Le fichier n’est pas arrivé en entier.");

    private Transfers() {}

    /** The body as it is. One that is too large is refused without being read to its end. */
    public static byte[] body(HttpServletRequest request, int mostMegabytes) {
        int limit = mostMegabytes << MEGABYTE_BITS;
        Refusal tooLarge = new Refusal(HttpStatus.CONTENT_TOO_LARGE, TOO_LARGE.with(mostMegabytes));
        if (request.getContentLengthLong() > limit) {
            throw tooLarge;
        }
        try {
            byte[] body = request.getInputStream().readNBytes(limit + 1);
            if (body.length > limit) {
                throw tooLarge;
            }
            return body;
        } catch (IOException broken) {
            throw new Refusal(HttpStatus.BAD_REQUEST, CUT_SHORT);
        }
    }

    /** A file to save, which no browser shows as a page. */
    public static ResponseEntity<byte[]> download(String name, String mediaType, byte[] content) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(mediaType))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(name, UTF_8)
                                .build()
                                .toString())
                .body(content);
    }

    /** After a form is posted, so that a reload does not post it again. */
    public static ModelAndView seeOther(String path) {
        RedirectView redirect = new RedirectView(path, true);
        redirect.setStatusCode(HttpStatus.SEE_OTHER);
        redirect.setExposeModelAttributes(false);
        redirect.setExpandUriTemplateVariables(false);
        return new ModelAndView(redirect);
    }
}
