package grader.server;

import grader.account.Accounts;
import grader.invitation.Link;
import grader.signin.Guesses;
import grader.signin.Origin;
import grader.signin.ProviderSignIn;
import grader.web.Nonce;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Who is let in at all. What they may then see is decided by their enrolments. */
@Configuration(proxyBeanMethods = false)
class Security {
    /** The nonce admits the import map, and the style sheet that CodeMirror writes. */
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self' 'nonce-%1$s';"
            + " style-src 'self' 'nonce-%1$s'; img-src 'self' data:; font-src 'self'; connect-src 'self';"
            + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Bean
    PasswordEncoder passwordEncoder() {
        return PasswordEncoderFactories.createDelegatingPasswordEncoder();
    }

    /** REST takes tokens and never cookies, which is why it needs no defence against CSRF. */
    @Bean
    @Order(1)
    SecurityFilterChain rest(HttpSecurity http, Accounts accounts) {
        return http.securityMatcher("/api/**")
                .authorizeHttpRequests(routes -> routes.anyRequest().authenticated())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .csrf(AbstractHttpConfigurer::disable)
                .addFilterBefore(new BearerTokenFilter(accounts), AnonymousAuthenticationFilter.class)
                .exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, reason) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    response.sendError(HttpStatus.UNAUTHORIZED.value());
                }))
                .headers(Security::strictHeaders)
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain pages(HttpSecurity http, Guesses guesses, ProviderSignIn providers) {
        SignInFlow flow = new SignInFlow(guesses);
        providers.configure(http, SignInFlow.SIGN_IN);
        return http.authorizeHttpRequests(routes -> routes.requestMatchers(
                                SignInFlow.SIGN_IN, SignInFlow.UNSENT_ANSWER, "/error", "/assets/**", "/favicon.ico")
                        .permitAll()
                        .requestMatchers(Link.PREFIX + "*", "/actuator/health/**", "/v3/api-docs")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .formLogin(form -> form.loginPage(SignInFlow.SIGN_IN)
                        .authenticationDetailsSource(Origin::of)
                        .successHandler(flow)
                        .failureHandler(flow))
                .exceptionHandling(
                        errors -> errors.authenticationEntryPoint(flow).accessDeniedHandler(flow))
                .headers(Security::strictHeaders)
                .build();
    }

    private static void strictHeaders(HeadersConfigurer<HttpSecurity> headers) {
        headers.addHeaderWriter((request, response) ->
                        response.setHeader("Content-Security-Policy", CONTENT_POLICY.formatted(Nonce.of(request))))
                .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN));
    }
}
