package grader.membership;

import grader.account.Account;
import grader.audit.Audit;
import grader.course.Enrolment;
import grader.invitation.Link;
import grader.invitation.Links;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import grader.web.Display;
import grader.web.Refusal;
import grader.web.Transfers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The links that an instructor hands out. */
@Service
@Transactional
class Invitations {
    private static final Text OWN = new Text(
            "Change your own password on your account’s page.",
            "Changez votre propre mot de passe sur la page de votre compte.");
    private static final Text NOT_YOURS = new Text(
            "Only an administrator can give a link for this account, which is an administrator’s or is also in a course that you do not teach.",
            "Seul un administrateur peut donner un lien pour ce compte, qui est celui d’un administrateur ou figure aussi dans un cours que vous n’enseignez pas.");
    private static final Text LINK_MADE =
            new Text("A link for setting the password was made.", "Un lien pour choisir le mot de passe a été créé.");
    private static final Text SHEET_MADE = new Text(
            "A sheet of invitations was made; links: {0}.", "Une feuille d’invitations a été créée ; liens : {0}.");

    private final Members members;
    private final Links links;
    private final Audit audit;

    Invitations(Members members, Links links, Audit audit) {
        this.members = members;
        this.links = links;
        this.audit = audit;
    }

    /** Replaces the person's earlier links. Their password works until this one is used. */
    Link linkFor(Enrolment instructor, String username) {
        Member member = members.find(instructor, username);
        if (member.account().id() == instructor.account().id()) {
            throw new Refusal(HttpStatus.FORBIDDEN, OWN);
        }
        if (!member.inCustody()) {
            throw new Refusal(HttpStatus.FORBIDDEN, NOT_YOURS);
        }
        links.withdraw(member.account());
        audit.record(instructor, member.account(), LINK_MADE);
        return links.issue(member.account(), instructor.account(), member.active() ? Links.RESET : Links.INVITATION);
    }

    /** A row for each member who cannot sign in yet. Links that were handed out before still work. */
    ResponseEntity<byte[]> sheet(Enrolment instructor, Locale locale) {
        Display display = new Display(Tongue.of(locale));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("username", "name", "email", "link", "expires", "note"));
        int made = 0;
        for (Member member : members.list(instructor, Pageable.unpaged()).filter(each -> !each.active())) {
            Account account = member.account();
            List<String> row = new ArrayList<>(List.of(account.username(), account.name(), account.email()));
            if (member.inCustody()) {
                Link link = links.issue(account, instructor.account(), Links.INVITATION);
                row.addAll(List.of(
                        link.url(),
                        display.time(link.expiresAt(), instructor.course().zone()),
                        ""));
                made++;
            } else {
                row.addAll(List.of("", "", display.text(NOT_YOURS)));
            }
            rows.add(row);
        }
        audit.record(instructor, SHEET_MADE.with(made));
        String name = instructor.course().slug() + "-invitations.csv";
        return Transfers.download(name, "text/csv;charset=UTF-8", new Sheet(name, rows, SheetFormat.EXCEL_CSV).write());
    }
}
