package grader.server;

import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.demo.Demo;
import grader.demo.DemoAccount;
import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;

/** Loads the exercises and the demo. This is done before the port opens, so whoever gets an answer finds it all. */
@Component
class Startup implements SmartInitializingSingleton {
    private final ServerSettings settings;
    private final Catalog catalog;
    private final Demo demo;
    private final List<ExerciseVersion> published = new ArrayList<>();
    private final List<BrokenExercise> broken = new ArrayList<>();
    private List<DemoAccount> demoAccounts = List.of();

    Startup(ServerSettings settings, Catalog catalog, Demo demo) {
        this.settings = settings;
        this.catalog = catalog;
        this.demo = demo;
    }

    @Override
    public void afterSingletonsInstantiated() {
        // Merged before loading: a broken replacement must leave its last good version, not the shipped exercise.
        Map<String, ExerciseFiles> byId = new LinkedHashMap<>();
        for (ExerciseShelf shelf : shelves()) {
            shelf.exercises().forEach(files -> byId.put(files.id(), files));
            broken.addAll(shelf.broken());
        }
        byId.values().forEach(this::publish);
        if (settings.demo()) {
            demoAccounts = demo.setUp(published, settings.demoAccountsFile());
        }
    }

    StartupReport report() {
        List<String> messages = broken.stream().map(BrokenExercise::getMessage).toList();
        return new StartupReport(published.size(), messages, demoAccounts);
    }

    private List<ExerciseShelf> shelves() {
        Path own = settings.exercises();
        return own == null
                ? List.of(ExerciseShelf.shipped())
                : List.of(ExerciseShelf.shipped(), ExerciseShelf.scan(own));
    }

    private void publish(ExerciseFiles files) {
        try {
            published.add(catalog.publish(Catalog.SHARED, files));
        } catch (BrokenExercise e) {
            broken.add(e);
        }
    }
}
