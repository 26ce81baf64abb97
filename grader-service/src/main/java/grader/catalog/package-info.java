/** The exercises that the service knows, kept in the database version by version. */
@NullMarked
package grader.catalog;

import org.jspecify.annotations.NullMarked;
