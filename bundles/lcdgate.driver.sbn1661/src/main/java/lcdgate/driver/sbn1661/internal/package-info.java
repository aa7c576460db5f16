/** Driver for the SBN1661 and SED1520. */
@NullMarked
package lcdgate.driver.sbn1661.internal;

import org.jspecify.annotations.NullMarked;
