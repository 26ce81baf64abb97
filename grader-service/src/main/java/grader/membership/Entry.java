package grader.membership;

/**
 * A person as a roster or a form gives them. A name, an address or a role that is empty leaves what is there.
 *
 * @param row counted from 1, as a spreadsheet does
 */
record Entry(int row, String username, String name, String email, String role) {}
