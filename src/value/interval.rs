//! A number that is known to within a radius.

use std::{cmp::Ordering, fmt, sync::Arc};

use super::{Number, Primitive};
use crate::source::names::phrases;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Interval {
    pub centre: Number,
    pub radius: Number,
}

phrases! {
    /// How the first centre lies to the second, by the sum of the two radii: the axis of a `tolerance` table.
    pub(crate) enum Tolerance {
        Below = "below",
        LowerEdge = "at the lower edge",
        Within = "within",
        UpperEdge = "at the upper edge",
        Above = "above",
    }
}

impl Interval {
    pub fn new(centre: &Number, radius: &Number) -> Arc<Self> {
        Arc::new(Self { centre: centre.canonical(), radius: radius.canonical() })
    }

    /// A number that was rounded to so many places after the point, or if they are negative before it.
    pub fn reported(centre: &Number, decimals: i8) -> Option<Arc<Self>> {
        Some(Self::new(centre, &Number::parse(&format!("0.5e{}", -i16::from(decimals)))?))
    }

    /// Reads `100±0.5` or `100+/-0.5`. A number alone has no radius.
    pub fn parse(text: &str) -> Option<Arc<Self>> {
        let (centre, radius) = text.split_once('±').or_else(|| text.split_once("+/-")).unwrap_or((text, "0"));
        Some(Self::new(&Number::parse(centre)?, &Number::parse(radius)?))
    }

    /// The difference of the centres and the sum of the radii.
    pub fn distance(&self, other: &Self) -> Option<[Number; 2]> {
        let difference = Primitive::Subtract.exact(&[&self.centre, &other.centre])?;
        Some([difference, Primitive::Add.exact(&[&self.radius, &other.radius])?])
    }
}

impl Tolerance {
    /// `None` unless the tolerance is above zero.
    pub fn of(difference: &Number, tolerance: &Number) -> Option<Self> {
        let negated = Primitive::Negate.exact(&[tolerance]).filter(|negated| negated.has_minus())?;
        Some(match (difference.compare(&negated), difference.compare(tolerance)) {
            (Ordering::Less, _) => Self::Below,
            (Ordering::Equal, _) => Self::LowerEdge,
            (_, Ordering::Less) => Self::Within,
            (_, Ordering::Equal) => Self::UpperEdge,
            (_, Ordering::Greater) => Self::Above,
        })
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}±{}", self.centre.text(false), self.radius.text(false))
    }
}
