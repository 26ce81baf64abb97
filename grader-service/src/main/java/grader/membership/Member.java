package grader.membership;

import grader.account.Account;
import grader.course.Enrolment;

/**
 * A person of a course, as one of its staff sees them.
 *
 * @param active whether they have a way to sign in
 * @param inCustody whether the one who looks may rename them and give them a link
 */
record Member(Enrolment enrolment, boolean active, boolean inCustody) {
    public Account account() {
        return enrolment.account();
    }

    public String path() {
        return Members.pathOf(enrolment.course(), account().username());
    }
}
