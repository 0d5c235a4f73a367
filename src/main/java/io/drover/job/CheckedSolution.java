package io.drover.job;

import io.drover.contract.Solution;

/** A solution that has been checked against its request, with the cost that the request's own numbers give. */
public record CheckedSolution(Solution solution, double cost) {}
