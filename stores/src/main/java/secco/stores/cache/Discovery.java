package secco.stores.cache;

import secco.kernel.Box;
import secco.stores.format.Lookups;

/** An explicit proof that the kernel has accepted, with the attempt that led to it and what its tactics looked up. */
public record Discovery(Trial trial, Box proof, Lookups lookups) {}
