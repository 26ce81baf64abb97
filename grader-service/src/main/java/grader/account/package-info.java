/** Who people are: accounts, their passwords and their API tokens. */
@NullMarked
package grader.account;

import org.jspecify.annotations.NullMarked;
