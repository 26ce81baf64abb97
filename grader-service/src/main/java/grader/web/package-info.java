/** What all pages and REST routes share: errors, paging, languages and the display of text. */
@NullMarked
package grader.web;

import org.jspecify.annotations.NullMarked;
