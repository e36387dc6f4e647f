package dev.pagestore.spring;

import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Anybody may sign in, and has their name in capitals as their role. */
class Users {
  @Bean
  UserDetailsService users() {
    return name ->
        User.withUsername(name).password("test").roles(name.toUpperCase(Locale.ROOT)).build();
  }

  /** The default would rehash each password with bcrypt as its user signs in. */
  @Bean
  PasswordEncoder plainPasswords() {
    return new PasswordEncoder() {
      @Override
      public String encode(CharSequence password) {
        return password.toString();
      }

      @Override
      public boolean matches(CharSequence given, String known) {
        return known.contentEquals(given);
      }
    };
  }
}
