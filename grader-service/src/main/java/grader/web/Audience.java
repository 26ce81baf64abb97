package grader.web;

/** Who may call a route. Those of a course need {@code {course}} in the route's path. */
public enum Audience {
    ANYONE,
    SIGNED_IN,

    /** Anyone who is enrolled in the course. */
    MEMBERS,

    /** The course's assistants and instructors. */
    STAFF,

    /** The course's instructors. */
    INSTRUCTORS,

    /** Those who run the service. They also count as instructors of every course. */
    ADMINISTRATORS
}
