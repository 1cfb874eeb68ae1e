//! The paper's analysis of undersampling.

/// Mergesort takes at most n log n − 0.91n comparisons.
const MERGESORT_SAVING: f64 = 0.91;

/// ε: what `imbalance` may miss where the runs do not divide the slice evenly.
pub(super) const ROUNDING_ERROR: f64 = 0.015;

/// f(ℓ): the linear term of mergesort on `runs` times the length that its buffer can merge.
fn imbalance(runs: f64) -> f64 {
    let surcharge = if runs < 2.0 { 0.0 } else { runs / 2.0 + 0.5 - 1.0 / runs - runs.log2() };
    surcharge - MERGESORT_SAVING
}

/// g(α, θ): the bound on κ if every pivot leaves a share α on its smaller side.
pub(super) fn g(alpha: f64, theta: f64) -> f64 {
    let larger = 1.0 - alpha;
    let round = 1.0 + 41.0 / (15.0 * theta);
    (alpha * alpha.log2() + round) / larger
        + larger.log2()
        + imbalance(larger / (2.0 * alpha))
        + ROUNDING_ERROR
}

/// The least α that the pivot's guarantee allows.
pub(super) fn least_alpha(theta: f64) -> f64 {
    1.0 / (5.0 * theta)
}

/// The θ at which the median and the most extreme pivot cost the same, found by bisection.
pub(super) fn best_theta() -> f64 {
    let (mut low, mut high) = (1.0, 4.0);
    while high - low > 1e-12 {
        let middle = f64::midpoint(low, high);
        if g(0.5, middle) > g(least_alpha(middle), middle) { low = middle } else { high = middle }
    }
    low
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_optimum_is_the_papers() {
        assert_eq!(format!("{:.6}", best_theta()), "2.219695");
        assert_eq!(format!("{:.4}", g(0.5, best_theta())), "1.5678");
    }

    #[test]
    fn the_ends_at_eleven_fifths_are_the_papers() {
        assert!((1.585..=1.59).contains(&g(0.5, 2.2)));
        assert!((g(least_alpha(2.2), 2.2) - 1.57).abs() < 0.01);
    }

    #[test]
    fn without_undersampling_g_is_the_bound_of_mqms() {
        assert!((g(0.5, 1.0) - 4.57).abs() < 0.005);
    }
}
