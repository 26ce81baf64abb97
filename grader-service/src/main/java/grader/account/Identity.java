package grader.account;

import java.io.Serializable;

/** Who someone is at an OpenID provider. An address is no part of it: it can be changed, and given to another. */
public record Identity(String issuer, String subject) implements Serializable {}
