package grader.demo;

import grader.course.Role;

/** An entry of {@code demo-accounts.json}. */
public record DemoAccount(String username, String password, Role role, String token) {}
