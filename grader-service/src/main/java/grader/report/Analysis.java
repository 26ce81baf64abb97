package grader.report;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;

/** The sections that describe a class, in the bulk report and in the gradebook alike. */
public record Analysis(Html html) {
    /** The distribution, each question's difficulty, the commonest mistakes, and similar answers. */
    public DomContent of(ClassResults results) {
        return each(
                new DistributionView(html).of(results),
                new DifficultyView(html).of(results),
                new MistakesView(html).of(results),
                new SimilarityView(html).of(results));
    }
}
