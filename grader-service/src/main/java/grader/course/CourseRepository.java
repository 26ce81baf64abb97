package grader.course;

import java.util.Optional;
import org.springframework.data.repository.Repository;

public interface CourseRepository extends Repository<Course, Long> {
    Course save(Course course);

    Optional<Course> findBySlug(String slug);
}
