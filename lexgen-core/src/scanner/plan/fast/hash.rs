//! Finds a perfect hash by hashing and displacing.

use crate::scanner::runtime::keywords::Key;

const SEEDS_PER_SIZE: usize = 50;
const SPARSE_SEEDS: usize = 500;

#[derive(Debug)]
pub(crate) struct PerfectHash {
    pub seed: u64,
    pub bits: u32,
    /// For each bucket, what is XORed into its keys' slots. Empty if the buckets are the slots.
    pub displacements: Vec<u32>,
    /// For each slot, the index of its key.
    pub slots: Vec<Option<usize>>,
}

impl PerfectHash {
    /// `keys` are distinct. The search is seeded, so its result is always the same. A table of
    /// up to `max_sparse_bits` is tried without displacements first.
    pub(super) fn find(keys: &[Key], max_sparse_bits: u32) -> Option<Self> {
        let least = (keys.len() + keys.len() / 4).next_power_of_two().ilog2().max(1);
        let mut seeds = std::iter::successors(Some(0x9e37_79b9_7f4a_7c15_u64), |seed| {
            Some((seed ^ seed >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) | 1)
        });
        // A sparse table saves a look-up, and a few keys can be placed in one by luck.
        let mut lucky = (least..=max_sparse_bits).filter(|bits| keys.len().pow(2) >> bits < 12);
        let sparse = lucky.find_map(|bits| {
            seeds.by_ref().take(SPARSE_SEEDS).find_map(|seed| Self::sparse(keys, seed, bits))
        });
        sparse.or_else(|| {
            (least..least + 3).find_map(|bits| {
                seeds.by_ref().take(SEEDS_PER_SIZE).find_map(|seed| Self::attempt(keys, seed, bits))
            })
        })
    }

    fn sparse(keys: &[Key], seed: u64, bits: u32) -> Option<Self> {
        let mut slots = vec![None; 1 << bits];
        let place =
            |(index, key): (usize, &Key)| slots[key.hash(seed, bits).0].replace(index).is_none();
        let fits = keys.iter().enumerate().all(place);
        fits.then_some(Self { seed, bits, displacements: Vec::new(), slots })
    }

    fn attempt(keys: &[Key], seed: u64, bits: u32) -> Option<Self> {
        let size = 1_usize << bits;
        let mut hashes: Vec<_> = keys.iter().map(|key| key.hash(seed, bits)).zip(0..).collect();
        hashes.sort_unstable();
        if hashes.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return None;
        }
        let mut buckets: Vec<_> = hashes.chunk_by(|a, b| a.0.0 == b.0.0).collect();
        buckets.sort_by_key(|bucket| std::cmp::Reverse(bucket.len()));
        let (mut displacements, mut slots) = (vec![0; size], vec![None; size]);
        for bucket in buckets {
            let fits =
                |shift: &usize| bucket.iter().all(|(hash, _)| slots[hash.1 ^ shift].is_none());
            let shift = (0..size).find(fits)?;
            for &((bucket, slot), key) in bucket {
                displacements[bucket] = shift as u32;
                slots[slot ^ shift] = Some(key);
            }
        }
        Some(Self { seed, bits, displacements, slots })
    }
}
