//! What each module of a crate declares, and which paths it mentions, outside its tests.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Item, UseTree, Visibility};

/// The segments of a path.
pub type Path = Vec<String>;

/// A module, which is a file or a `mod` block in one.
#[derive(Default)]
pub struct Module {
    /// Its file, from the crate's `src`.
    pub file: String,
    /// The items that it defines.
    pub items: BTreeSet<String>,
    /// The names that it takes by `use`.
    pub imports: BTreeMap<String, Path>,
    /// The modules that it takes all names from.
    pub globs: Vec<Path>,
    /// The paths in its code and its private `use` items. A re-export is not one of them.
    pub mentions: BTreeSet<Path>,
}

/// The modules in these files, each given by its name and text, by their paths in the crate.
pub fn modules(files: &[(String, String)]) -> Result<BTreeMap<Path, Module>> {
    let mut modules = BTreeMap::new();
    for (file, text) in files {
        let mut path: Path = file.trim_end_matches(".rs").split('/').map(Into::into).collect();
        path.pop_if(|last| ["mod", "lib", "main"].contains(&last.as_str()));
        if !path.iter().any(|segment| segment == "tests") {
            let syntax = syn::parse_file(text).with_context(|| format!("cannot parse {file}"))?;
            read(file, path, &syntax.items, &mut modules);
        }
    }
    Ok(modules)
}

fn read(file: &str, path: Path, items: &[Item], modules: &mut BTreeMap<Path, Module>) {
    let mut module = Module { file: file.into(), ..Module::default() };
    for item in items {
        match item {
            Item::Mod(inner) => {
                if let Some((_, items)) = inner.content.as_ref().filter(|_| inner.ident != "tests")
                {
                    read(file, [&path[..], &[inner.ident.to_string()]].concat(), items, modules);
                }
            }
            _ => {
                module.items.extend(name(item).map(ToString::to_string));
                module.visit_item(item);
            }
        }
    }
    modules.insert(path, module);
}

fn name(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}

fn is_for_tests(attributes: &[syn::Attribute]) -> bool {
    let lists = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    lists.into_iter().any(|list| list.path.is_ident("cfg") && list.tokens.to_string() == "test")
}

impl Module {
    fn import(&mut self, mut path: Path, tree: &UseTree, is_private: bool) {
        let (last, name) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.import(path, &step.tree, is_private);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|x| self.import(path.clone(), x, is_private));
            }
            UseTree::Glob(_) => return self.globs.push(path),
            UseTree::Name(leaf) => (&leaf.ident, None),
            UseTree::Rename(leaf) => (&leaf.ident, Some(leaf.rename.to_string())),
        };
        path.extend((last != "self").then(|| last.to_string()));
        if is_private {
            self.mentions.insert(path.clone());
        }
        self.imports.extend(name.or_else(|| path.last().cloned()).map(|name| (name, path)));
    }

    /// Finds the paths in a macro's tokens, which have no syntax tree.
    fn scan(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (Path::new(), 0);
        for token in tokens {
            match token {
                TokenTree::Punct(mark) if mark.as_char() == ':' => {
                    colons += 1;
                    continue;
                }
                TokenTree::Ident(word) if colons == 2 => path.push(word.to_string()),
                TokenTree::Ident(word) => {
                    self.mentions.insert(std::mem::replace(&mut path, vec![word.to_string()]));
                }
                TokenTree::Group(group) => self.scan(group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
            colons = 0;
        }
        self.mentions.insert(path);
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if !is_for_tests(&item.attrs) {
            self.import(Path::new(), &item.tree, matches!(item.vis, Visibility::Inherited));
        }
    }

    fn visit_item_fn(&mut self, item: &syn::ItemFn) {
        if !is_for_tests(&item.attrs) {
            visit::visit_item_fn(self, item);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions.insert(path.segments.iter().map(|step| step.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.scan(call.tokens.clone());
    }
}
