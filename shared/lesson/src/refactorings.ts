/** The known refactorings that a step may name, under the names that readers will search for. */
export const REFACTORINGS = {
  "Extract Function": "Give a piece of a long function a name and a body of its own.",
  "Inline Function": "Put a function's body where it is called, once its name adds nothing.",
  "Move Function": "Take a function to the class or file whose data it uses most.",
  "Move Field": "Take a field to the object that reads and changes it.",
  "Move Statements into Function": "Put the lines that surround every call inside the function.",
  "Move Statements to Callers": "Take out of a function what only some of its callers want.",
  "Change Function Declaration": "Change a function's name or parameters, and then its callers.",
  "Parameterize Function": "Merge functions that differ by one value, and pass that value in.",
  "Parameterize Constructor": "Pass an object what it used to build for itself.",
  "Introduce Parameter Object": "Pass values that always travel together as one object.",
  "Remove Flag Argument": "Replace a parameter that picks a behaviour with a way to ask for each.",
  "Encapsulate Variable": "Let other code reach some data only through functions.",
  "Encapsulate Collection": "Keep a list private, and offer methods that change it.",
  "Extract Class": "Move some fields, and the methods that use them, into a class of their own.",
  "Extract Interface": "Write down as a type what a caller needs, and let it depend on only that.",
  "Extract Superclass": "Give similar classes a parent that holds what they share.",
  "Pull Up Method": "Replace the same method in several subclasses with one in their parent.",
  "Push Down Method": "Move a method from a parent to the subclasses that need it.",
  "Form Template Method": "Keep the order of some steps in a parent, and each step in a subclass.",
  "Combine Functions into Class": "Make functions that share their data the methods of one class.",
  "Hide Delegate": "Give an object a method, so that callers need not know the objects behind it.",
  "Split Phase": "Divide code that does two jobs into two parts, the first feeding the second.",
  "Split Loop": "Make one loop for each job that a loop does.",
  "Replace Loop with Pipeline": "Write a loop as a chain of operations on its items.",
  "Replace Primitive with Object": "Give a bare number or string a type that knows its rules.",
  "Replace Function with Command": "Turn a function into an object that can be kept and run later.",
  "Replace Constructor with Factory Function": "Let a function decide how an object is made.",
  "Replace Conditional with Polymorphism": "Turn each branch into a method of a different object.",
  "Replace Nested Conditional with Guard Clauses": "Deal with each special case first, and return.",
  "Replace Type Code with Subclasses":
    "Turn a field that says what kind an object is into classes.",
  "Replace Subclass with Delegate": "Move what a subclass varies into an object that is passed in.",
  "Replace Derived Variable with Query":
    "Work a value out when it is asked for, and store nothing.",
  "Replace Inline Code with Function Call":
    "Call the function that already does what the lines do.",
  "Separate Query from Modifier": "Split a function that both answers and changes something.",
  "Change Value to Reference": "Share one object where there were many equal copies.",
  "Change Reference to Value": "Make an object unchangeable, and compare it by its content.",
  "Substitute Algorithm": "Replace the body of a function with a clearer way to the same result.",
  "Remove Dead Code": "Delete what nothing uses.",
} as const;

export type Refactoring = keyof typeof REFACTORINGS;

export function isRefactoring(name: unknown): name is Refactoring {
  return typeof name === "string" && Object.hasOwn(REFACTORINGS, name);
}
