//! Numbers for distinct lists of numbers.

use crate::base::ids::Id;

/// Gives each distinct list the next free number, and stores the lists end to end.
#[derive(Clone, Debug)]
pub(crate) struct Interner<T = u32> {
    items: Vec<T>,
    /// List `i` is `items[ends[i]..ends[i + 1]]`.
    ends: Vec<usize>,
    /// Open addressing: a list's hash and its number plus one, or zeros.
    slots: Vec<(u32, u32)>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { items: Vec::new(), ends: vec![0], slots: vec![(0, 0); 16] }
    }
}

impl<T: Id> Interner<T> {
    pub fn len(&self) -> usize {
        self.ends.len() - 1
    }

    pub fn get(&self, id: u32) -> &[T] {
        &self.items[self.ends[id as usize]..self.ends[id as usize + 1]]
    }

    pub fn iter(&self) -> impl Iterator<Item = &[T]> {
        self.ends.windows(2).map(|ends| &self.items[ends[0]..ends[1]])
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.items[..]) + size_of_val(&self.ends[..]) + size_of_val(&self.slots[..])
    }

    /// The list's number. It equals the former [`len`](Self::len) if the list is new.
    pub fn intern(&mut self, list: &[T]) -> u32 {
        let hash = hash(list);
        let mask = self.slots.len() - 1;
        let mut slot = hash as usize & mask;
        while self.slots[slot].1 != 0 {
            let (seen, id) = self.slots[slot];
            if seen == hash && self.get(id - 1) == list {
                return id - 1;
            }
            slot = (slot + 1) & mask;
        }
        self.items.extend_from_slice(list);
        self.ends.push(self.items.len());
        self.slots[slot] = (hash, self.len() as u32);
        if self.len() * 2 > self.slots.len() {
            self.grow();
        }
        self.len() as u32 - 1
    }

    fn grow(&mut self) {
        let mut slots = vec![(0, 0); self.slots.len() * 2];
        let mask = slots.len() - 1;
        for &entry in self.slots.iter().filter(|entry| entry.1 != 0) {
            let mut slot = entry.0 as usize & mask;
            while slots[slot].1 != 0 {
                slot = (slot + 1) & mask;
            }
            slots[slot] = entry;
        }
        self.slots = slots;
    }
}

/// One step of a fast hash.
#[inline(always)]
pub(crate) fn mix(hash: u64, item: u32) -> u64 {
    (hash.rotate_left(26) ^ item as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

fn hash(list: &[impl Id]) -> u32 {
    let mut hash = list.len() as u64;
    for &item in list {
        hash = mix(hash, item.index() as u32);
    }
    (hash >> 32) as u32
}
