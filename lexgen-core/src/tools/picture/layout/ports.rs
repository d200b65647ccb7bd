//! Where on a state's outline each edge meets it. Edges that leave in nearly one direction are
//! fanned out, so that their lines and arrowheads stay apart.

/// The room along the outline that an arrowhead needs, in pixels.
const PORT_WIDTH: f64 = 13.0;
/// The steepest port, in radians. Past it are the ports of the state's other side.
const MAX_ANGLE: f64 = 1.3;

/// The angle from level of the port for `angle`. `angles` are those that all the edges on one side
/// of a state would take if each were alone: 0 for a level one, and negative upwards.
pub(super) fn spread(angle: f64, angles: &[f64], radius: f64) -> f64 {
    if angle == 0.0 {
        return 0.0;
    }
    let mut beside =
        Vec::from_iter(angles.iter().filter(|&&it| it * angle > 0.0).map(|it| it.abs()));
    beside.sort_by(f64::total_cmp);
    // The first port keeps its distance from a level edge, or shares it with one that leans away.
    let lead = match (angles.contains(&0.0), beside.len() < angles.len()) {
        (true, _) => 1.0,
        (false, true) => 0.5,
        (false, false) => 0.0,
    };
    let step = (PORT_WIDTH / radius).min(MAX_ANGLE / (beside.len() as f64 - 1.0 + lead).max(1.0));
    let (inner, outer) = beside.split_at(beside.partition_point(|&it| it <= angle.abs()));
    let pushed_out = inner.iter().fold((lead - 1.0) * step, |last, &own| own.max(last + step));
    pushed_out.min(MAX_ANGLE - outer.len() as f64 * step)
}
