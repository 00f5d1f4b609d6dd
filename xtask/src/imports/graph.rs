//! Which file of a crate imports from which.

use std::collections::{BTreeMap, BTreeSet};

use super::source::{Module, Path};

/// No chain of re-exports is this long. Globs that import each other would never end.
const MAX_HOPS: usize = 12;

type Modules = BTreeMap<Path, Module>;

/// For each file, the files that define what it names, with the names.
pub struct Graph<'a>(pub BTreeMap<&'a str, BTreeMap<&'a str, BTreeSet<&'a str>>>);

enum Target<'a> {
    Module(Path),
    /// An item, by the file that defines it.
    Item(&'a str),
}

impl<'a> Graph<'a> {
    pub fn new(modules: &'a Modules) -> Self {
        let mut graph = Self(BTreeMap::new());
        for (at, module) in modules {
            let imports = graph.0.entry(&module.file).or_default();
            for path in &module.mentions {
                if let Some(Target::Item(file)) = resolve(modules, at, path, MAX_HOPS)
                    && file != module.file
                {
                    imports.entry(file).or_default().extend(path.last().map(String::as_str));
                }
            }
        }
        graph
    }

    /// The strongly connected components: the largest sets of files that all reach each other.
    pub fn circles(&self) -> BTreeSet<BTreeSet<&'a str>> {
        let reach: BTreeMap<_, _> = self.0.keys().map(|&file| (file, self.reach(file))).collect();
        let circle =
            |file| reach[file].iter().copied().filter(|x| reach[x].contains(file)).collect();
        reach.keys().copied().map(circle).collect()
    }

    fn reach(&self, file: &'a str) -> BTreeSet<&'a str> {
        let (mut seen, mut next) = (BTreeSet::new(), vec![file]);
        while let Some(file) = next.pop() {
            if seen.insert(file) {
                next.extend(self.0[file].keys());
            }
        }
        seen
    }
}

/// What `path` means in the module `at`, unless that is outside the crate.
fn resolve<'a>(
    modules: &'a Modules,
    at: &[String],
    path: &[String],
    hops: usize,
) -> Option<Target<'a>> {
    let (mut at, hops) = (at.to_vec(), hops.checked_sub(1)?);
    for (index, name) in path.iter().enumerate() {
        match name.as_str() {
            "crate" => at.clear(),
            "super" => drop(at.pop()),
            "self" => {}
            _ => match look_up(modules, &at, name, index + 1 == path.len(), hops) {
                Some(Target::Module(inner)) => at = inner,
                // A macro may have defined it.
                None if index > 0 && !modules.get(&at)?.imports.contains_key(name) => {
                    return Some(Target::Item(&modules[&at].file));
                }
                found => return found,
            },
        }
    }
    Some(Target::Module(at))
}

/// A function may share its name with a module. It is meant if the name is the last of its path.
fn look_up<'a>(
    modules: &'a Modules,
    at: &[String],
    name: &String,
    is_last: bool,
    hops: usize,
) -> Option<Target<'a>> {
    let (module, child) = (modules.get(at)?, [at, std::slice::from_ref(name)].concat());
    let is_taken = module.items.contains(name) || module.imports.contains_key(name);
    if modules.contains_key(&child) && !(is_last && is_taken) {
        Some(Target::Module(child))
    } else if module.items.contains(name) {
        Some(Target::Item(&module.file))
    } else if let Some(path) = module.imports.get(name) {
        resolve(modules, at, path, hops)
    } else {
        // Halving the hops keeps the search through several globs small.
        module.globs.iter().find_map(|glob| match resolve(modules, at, glob, hops / 2)? {
            Target::Module(from) => look_up(modules, &from, name, is_last, hops - 1),
            Target::Item(_) => None,
        })
    }
}
