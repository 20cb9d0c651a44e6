package java.security;

import java.util.Random;

/** Another way to write `new Random()`, and no more secure. */
public class SecureRandom extends Random {}
