package grader.account;

import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ApiTokenRepository extends Repository<ApiToken, UUID> {
    ApiToken save(ApiToken token);

    @Query("select t.account from ApiToken t where t.digest = :digest")
    Optional<Account> findOwner(String digest);

    Page<ApiToken> findByAccountOrderByCreatedAt(Account account, Pageable page);

    int deleteByAccountAndId(Account account, UUID id);

    void deleteByAccount(Account account);
}
