/** The algorithms of Karapetyan's thesis, made of the constructions, the local searches and the population. */
@NullMarked
package io.drover.assignment.papers;

import org.jspecify.annotations.NullMarked;
