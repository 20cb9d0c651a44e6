//! Finds the library's classes and functions that a script can reach. Back ends leave out the rest.

use super::*;
use crate::compiler::fault::Exception;
use rustc_hash::{FxHashMap, FxHashSet};

/// What a back end does with a class that has a `jdk_name`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum JdkClasses {
    /// It runs the library's code.
    Compiled,
    /// It uses the JDK's class, which may call any of its own methods.
    Borrowed,
}

#[derive(Default)]
pub struct Usage {
    classes: FxHashSet<ClassId>,
    functions: FxHashSet<FuncId>,
}

impl Usage {
    /// All of the script's own code counts as used.
    pub fn of(program: &Program, jdk: JdkClasses) -> Usage {
        Usage::with_calls(program, jdk, &[])
    }

    /// Also counts these methods as called, on every class that is used.
    pub fn with_calls(program: &Program, jdk: JdkClasses, called: &[Selector]) -> Usage {
        let mut search = Search {
            program,
            jdk,
            usage: Usage::default(),
            selectors: Selector::BUILT_IN.iter().chain(called).copied().collect(),
            waiting: FxHashMap::default(),
            new_classes: Vec::new(),
            new_functions: Vec::new(),
            has_try: false,
        };
        search.add_roots();
        loop {
            if let Some(class) = search.new_classes.pop() {
                search.search_class(class);
            } else if let Some(function) = search.new_functions.pop() {
                search.search_function(function);
            } else {
                return search.usage;
            }
        }
    }

    pub fn has_class(&self, id: ClassId) -> bool {
        self.classes.contains(&id)
    }

    pub fn has_function(&self, id: FuncId) -> bool {
        self.functions.contains(&id)
    }
}

struct Search<'a> {
    program: &'a Program,
    jdk: JdkClasses,
    usage: Usage,
    selectors: FxHashSet<Selector>,
    /// The methods of used classes whose selectors are not used yet.
    waiting: FxHashMap<Selector, Vec<FuncId>>,
    new_classes: Vec<ClassId>,
    new_functions: Vec<FuncId>,
    has_try: bool,
}

impl Search<'_> {
    fn add_roots(&mut self) {
        let program = self.program;
        let library: FxHashSet<FileId> = program
            .modules
            .iter()
            .filter(|module| module.is_library)
            .map(|module| module.file)
            .collect();
        for (id, class) in (0..).map(ClassId).zip(&program.classes) {
            if !library.contains(&class.span.file) {
                self.add_class(id);
            }
        }
        for (id, function) in (0..).map(FuncId).zip(&program.functions) {
            if !library.contains(&function.span.file) {
                self.add_function(id);
            }
        }
        let handlers = program.handlers.iter().map(|handler| handler.function);
        handlers
            .chain(program.main)
            .for_each(|id| self.add_function(id));
        for global in program
            .globals
            .iter()
            .filter(|global| global.owner.is_none())
        {
            self.add_type(&global.ty);
        }
        for step in &program.startup {
            if let Startup::Global(id, _) = step {
                self.add_global(*id);
            }
            step.walk(&mut |node| self.visit(node));
        }
        for rule in &program.rules {
            rule.condition.walk(&mut |node| self.visit(node));
            rule.body.walk(&mut |node| self.visit(node));
        }
    }

    fn add_class(&mut self, id: ClassId) {
        if self.usage.classes.insert(id) {
            self.new_classes.push(id);
        }
    }

    fn add_function(&mut self, id: FuncId) {
        if self.usage.functions.insert(id) {
            self.new_functions.push(id);
        }
    }

    fn add_selector(&mut self, selector: Selector) {
        if self.selectors.insert(selector) {
            for method in self.waiting.remove(&selector).unwrap_or_default() {
                self.add_function(method);
            }
        }
    }

    fn add_global(&mut self, id: GlobalId) {
        self.program[id]
            .owner
            .into_iter()
            .for_each(|class| self.add_class(class));
    }

    fn add_locals(&mut self, locals: &[LocalId]) {
        locals
            .iter()
            .for_each(|&id| self.add_type(&self.program[id].ty));
    }

    fn add_type(&mut self, ty: &Type) {
        match ty {
            Type::Class(id) => self.add_class(*id),
            Type::Array(element) | Type::List(element) => self.add_type(element),
            Type::Map(key, value) => [key, value]
                .into_iter()
                .for_each(|part| self.add_type(part)),
            Type::Func(func) => func
                .params
                .iter()
                .chain([&func.result])
                .for_each(|part| self.add_type(part)),
            _ => {}
        }
    }

    fn is_borrowed(&self, class: ClassId) -> bool {
        self.jdk == JdkClasses::Borrowed && self.program[class].jdk_name.is_some()
    }

    fn search_class(&mut self, id: ClassId) {
        let (program, class) = (self.program, &self.program[id]);
        class
            .ancestors
            .iter()
            .for_each(|&ancestor| self.add_class(ancestor));
        for &function in &class.functions {
            match program[function].kind {
                FunctionKind::Method(selector) if self.is_borrowed(id) => {
                    self.add_selector(selector)
                }
                FunctionKind::Method(selector) if self.selectors.contains(&selector) => {
                    self.add_function(function)
                }
                FunctionKind::Method(selector) => {
                    self.waiting.entry(selector).or_default().push(function)
                }
                _ => {}
            }
        }
        if self.is_borrowed(id) {
            return;
        }
        if self.jdk == JdkClasses::Borrowed {
            // Java would supply a constructor that the parent might have no match for.
            let is_constructor = |it: &&FuncId| program[**it].kind == FunctionKind::Constructor;
            class
                .functions
                .iter()
                .find(is_constructor)
                .into_iter()
                .for_each(|&it| self.add_function(it));
        }
        class
            .fields
            .iter()
            .for_each(|&field| self.add_type(&program[field].ty));
        for global in program
            .globals
            .iter()
            .filter(|global| global.owner == Some(id))
        {
            self.add_type(&global.ty);
        }
        program.walk_initialisers(id, &mut |node| self.visit(node));
        for step in &class.statics {
            step.walk(&mut |node| self.visit(node));
        }
    }

    fn search_function(&mut self, id: FuncId) {
        let function = &self.program[id];
        if let FunctionKind::Method(selector) = function.kind {
            self.add_selector(selector);
        }
        if let Some(class) = function.owner {
            self.add_class(class);
        }
        self.add_locals(&function.params);
        self.add_type(&function.result);
        if !function.owner.is_some_and(|class| self.is_borrowed(class)) {
            function
                .delegate
                .iter()
                .for_each(|(to, _)| self.add_function(*to));
            function.walk(&mut |node| self.visit(node));
        }
    }

    fn visit(&mut self, node: Node<'_>) -> bool {
        match node {
            Node::Expr(expr) => {
                self.add_type(&expr.ty);
                match &expr.kind {
                    ExprKind::Global(id) => self.add_global(*id),
                    ExprKind::InstanceOf(_, ty) => self.add_type(ty),
                    ExprKind::Call { function, .. }
                    | ExprKind::New(function, _)
                    | ExprKind::FunctionValue(function) => self.add_function(*function),
                    _ => {}
                }
            }
            Node::Stmt(statement) => match &statement.kind {
                StmtKind::Let(variable, _) | StmtKind::ForEach { variable, .. } => {
                    self.add_locals(&[*variable])
                }
                StmtKind::Try { catches, .. } => {
                    catches
                        .iter()
                        .flat_map(|catch| &catch.classes)
                        .for_each(|&class| self.add_class(class));
                    self.add_fault_classes();
                }
                _ => {}
            },
        }
        true
    }

    fn add_fault_classes(&mut self) {
        if std::mem::replace(&mut self.has_try, true) {
            return;
        }
        for (id, class) in (0..).map(ClassId).zip(&self.program.classes) {
            if class
                .jdk_name
                .as_deref()
                .and_then(Exception::named)
                .is_some()
            {
                self.add_class(id);
            }
        }
    }
}
