//! Numbers the parts that many cases have alike, so that a plan and a template work on each only once.

use foldhash::HashMap;
use tera::{TeraResult, Value};

/// Values without repeats, in the order in which they first came.
#[derive(Default)]
pub(super) struct Distinct<'a> {
    pub items: Vec<&'a Value>,
    /// Cases share their parts, so most are known by where they are. The borrow keeps an address from being reused.
    by_address: HashMap<usize, usize>,
    by_json: HashMap<Vec<u8>, usize>,
}

impl<'a> Distinct<'a> {
    /// Its position in `items`.
    pub fn place(&mut self, item: &'a Value) -> TeraResult<usize> {
        let address = address(item);
        if let Some(&place) = address.and_then(|address| self.by_address.get(&address)) {
            return Ok(place);
        }
        let json = serde_json::to_vec(item).map_err(tera::Error::message)?;
        let place = *self.by_json.entry(json).or_insert(self.items.len());
        if place == self.items.len() {
            self.items.push(item);
        }
        self.by_address.extend(address.map(|address| (address, place)));
        Ok(place)
    }
}

/// Where the contents of a map or a list are. Clones of a value have them in the same place.
fn address(value: &Value) -> Option<usize> {
    let of_list = || value.as_array().filter(|items| !items.is_empty()).map(|items| items.as_ptr().addr());
    value.as_map().map(|map| std::ptr::from_ref(map).addr()).or_else(of_list)
}
