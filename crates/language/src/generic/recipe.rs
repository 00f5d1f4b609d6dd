//! How an operation is built on one dense set, and the rows that hold such recipes.

use std::any::Any;

use ops::AppRationals;
use real::{Condition, FunctionRef, Real};

use crate::operation::{Operation, Role, arity};

/// Builds a value from the arguments. The parser has checked how many there are.
pub type Function<A> = Box<dyn Fn(&[Real<A>]) -> Real<A> + Send + Sync>;

/// Builds a form from the arguments after its variables, and its body as a function of those.
pub type Form<A> = fn(&[Real<A>], &mut dyn FnMut(&[&Real<A>]) -> Real<A>) -> Real<A>;

/// Builds a choice from its condition and the arguments after that.
pub type Choice<A> = fn(Condition<A>, &[Real<A>]) -> Real<A>;

type Plain<A> = fn(&[Real<A>]) -> Real<A>;
type Text = &'static str;

/// The recipe of an operation, whose role says what type it has.
pub fn of<R: Any>(operation: &Operation) -> &R {
    operation.recipe.downcast_ref().expect("a session has one backend")
}

fn row(
    [usage, about, example]: [Text; 3],
    role: Role,
    recipe: impl Any + Send + Sync,
) -> Operation {
    Operation { usage, about, example, arity: arity(usage), role, recipe: Box::new(recipe) }
}

/// The row of a function with one result, from what that says of itself.
pub fn applying<A: AppRationals>(function: FunctionRef<A>) -> Operation {
    let about = *function.about();
    let (role, arity) = match about.operands() {
        0 if about.usage() == about.name() => (Role::Constant, 0..=0),
        2 if about.folds() => (Role::Fold, 2..=usize::MAX),
        count => (Role::Function, count..=count),
    };
    let text = [Some(about.usage()), about.summary(), about.example()];
    let build: Function<A> = Box::new(move |x| function.apply(x));
    Operation { arity, ..row(text.map(Option::unwrap_or_default), role, build) }
}

pub fn function<A: AppRationals>(
    usage: Text,
    about: Text,
    example: Text,
    build: Plain<A>,
) -> Operation {
    row([usage, about, example], Role::Function, Box::new(build) as Function<A>)
}

pub fn form<A: AppRationals>(
    usage: Text,
    about: Text,
    example: Text,
    variables: usize,
    build: Form<A>,
) -> Operation {
    row([usage, about, example], Role::Form { variables, takes_equation: false }, build)
}

/// A form of one variable, whose body may be an equation.
pub fn solver<A: AppRationals>(
    usage: Text,
    about: Text,
    example: Text,
    build: Form<A>,
) -> Operation {
    row([usage, about, example], Role::Form { variables: 1, takes_equation: true }, build)
}

pub fn choice<A: AppRationals>(
    usage: Text,
    about: Text,
    example: Text,
    build: Choice<A>,
) -> Operation {
    row([usage, about, example], Role::Choice, build)
}

pub fn sign<A: AppRationals>(sign: Text, operands: usize, build: Plain<A>) -> Operation {
    Operation { usage: sign, ..nameless(operands, Box::new(build)) }
}

/// A function with no usage or help.
pub fn nameless<A: AppRationals>(arguments: usize, build: Function<A>) -> Operation {
    Operation { arity: arguments..=arguments, ..row([""; 3], Role::Function, build) }
}
