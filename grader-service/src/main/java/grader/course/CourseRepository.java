package grader.course;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.repository.Repository;

public interface CourseRepository extends Repository<Course, Long> {
    Course save(Course course);

    /** Makes changes to one course's exercises and assignments take turns, until the transaction ends. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Course getLockedById(long id);

    Optional<Course> findBySlug(String slug);

    Page<Course> findAllByOrderBySlug(Pageable page);

    /** Makes the changes to a course and to its members take turns. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Course> findLockedById(long id);
}
