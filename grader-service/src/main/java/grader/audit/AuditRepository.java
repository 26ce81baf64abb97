package grader.audit;

import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.repository.Repository;

interface AuditRepository extends Repository<AuditEntry, Long> {
    Page<AuditEntry> findByCourseIdOrderByIdDesc(long courseId, Pageable page);

    Page<AuditEntry> findByCourseIdAndStudentOrderByIdDesc(long courseId, String student, Pageable page);
}
