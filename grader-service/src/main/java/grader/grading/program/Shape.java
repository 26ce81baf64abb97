package grader.grading.program;

import grader.lang.program.Datum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The values that one argument takes in tests. */
sealed interface Shape {
    /** One of them. */
    Datum draw(Numbers numbers);

    /** Those that are a little simpler than this one, the boldest change first. */
    List<Datum> simpler(Datum value);

    /** What an author wrote, as a value of this shape whatever its size, unless it is of another shape. */
    Optional<Datum> fit(Datum written);

    record Range(int least, int most) implements Shape {
        boolean holds(long number) {
            return least <= number && number <= most;
        }

        @Override
        public Datum draw(Numbers numbers) {
            return Datum.of(numbers.within(least, most));
        }

        @Override
        public List<Datum> simpler(Datum value) {
            long number = ((Datum.Int) value).value().longValue();
            List<Datum> simpler = new ArrayList<>();
            for (long gap = number - Math.max(least, Math.min(most, 0)); gap != 0; gap /= 2) {
                simpler.add(Datum.of(number - gap));
            }
            return simpler;
        }

        @Override
        public Optional<Datum> fit(Datum written) {
            return Optional.of(written).filter(Datum.Int.class::isInstance);
        }
    }

    record Truth() implements Shape {
        @Override
        public Datum draw(Numbers numbers) {
            return new Datum.Bool(numbers.evenly(0, 1) == 1);
        }

        @Override
        public List<Datum> simpler(Datum value) {
            return ((Datum.Bool) value).value() ? List.of(new Datum.Bool(false)) : List.of();
        }

        @Override
        public Optional<Datum> fit(Datum written) {
            return Optional.of(written).filter(Datum.Bool.class::isInstance);
        }
    }

    /** A list or a vector. Only one of integers can be sorted. */
    record ListOf(Shape item, Range length, boolean sorted) implements Shape {
        @Override
        public Datum draw(Numbers numbers) {
            int count = numbers.evenly(length.least(), length.most());
            return sequence(
                    Stream.generate(() -> item.draw(numbers)).limit(count).toList());
        }

        @Override
        public List<Datum> simpler(Datum value) {
            List<Datum> items = ((Datum.Sequence) value).items();
            List<Datum> simpler = new ArrayList<>();
            for (int cut = items.size() - length.least(); cut > 0; cut /= 2) {
                for (int from = 0; from + cut <= items.size(); from += cut) {
                    List<Datum> shorter = new ArrayList<>(items);
                    shorter.subList(from, from + cut).clear();
                    simpler.add(sequence(shorter));
                }
            }
            eachSimpler(items, index -> item).forEach(changed -> simpler.add(sequence(changed)));
            return simpler;
        }

        @Override
        public Optional<Datum> fit(Datum written) {
            if (!(written instanceof Datum.Sequence sequence)) {
                return Optional.empty();
            }
            List<Datum> items = sequence.items().stream()
                    .flatMap(each -> item.fit(each).stream())
                    .toList();
            return items.size() == sequence.items().size() ? Optional.of(new Datum.Sequence(items)) : Optional.empty();
        }

        private Datum sequence(List<Datum> items) {
            Comparator<Datum> order = Comparator.comparing(each -> ((Datum.Int) each).value());
            return new Datum.Sequence(sorted ? items.stream().sorted(order).toList() : items);
        }
    }

    record ReferenceTo(Shape content) implements Shape {
        @Override
        public Datum draw(Numbers numbers) {
            return new Datum.Reference(content.draw(numbers));
        }

        @Override
        public List<Datum> simpler(Datum value) {
            return content.simpler(((Datum.Reference) value).content()).stream()
                    .<Datum>map(Datum.Reference::new)
                    .toList();
        }

        @Override
        public Optional<Datum> fit(Datum written) {
            return content.fit(written).map(Datum.Reference::new);
        }
    }

    /** The lists in which one of the values is simpler. */
    static List<List<Datum>> eachSimpler(List<Datum> values, IntFunction<Shape> shapeAt) {
        List<List<Datum>> lists = new ArrayList<>();
        for (int index = 0; index < values.size(); index++) {
            for (Datum simpler : shapeAt.apply(index).simpler(values.get(index))) {
                List<Datum> changed = new ArrayList<>(values);
                changed.set(index, simpler);
                lists.add(changed);
            }
        }
        return lists;
    }
}
