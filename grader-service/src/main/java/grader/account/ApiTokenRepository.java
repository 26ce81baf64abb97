package grader.account;

import java.util.Optional;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface ApiTokenRepository extends Repository<ApiToken, String> {
    void save(ApiToken token);

    @Query("select t.account from ApiToken t where t.digest = :digest")
    Optional<Account> findOwner(String digest);

    void deleteByAccount(Account account);
}
