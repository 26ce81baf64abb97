package grader.server;

import grader.demo.DemoAccount;
import java.util.List;

/**
 * What the operator should know of a start.
 *
 * @param brokenExercises one message for each exercise that was left out
 */
public record StartupReport(int exerciseCount, List<String> brokenExercises, List<DemoAccount> demoAccounts) {}
