import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`clone` is tried first, and the old branches stay",
    refusedBy: "`invoiceFrom` treats every line alike, and names no kind of line.",
    edits: [
      {
        file: "index.ts",
        find: `    return Math.round(this.unitCents * this.quantity);
  }
`,
        replace: `    return Math.round(this.unitCents * this.quantity);
  }

  clone(): ProductLine {
    return new ProductLine(this.description, this.unitCents, this.quantity);
  }
`,
      },
      {
        file: "index.ts",
        find: `    return this.visits.reduce((sum, { hours }) => sum + Math.round(hours * this.hourlyCents), 0);
  }
`,
        replace: `    return this.visits.reduce((sum, { hours }) => sum + Math.round(hours * this.hourlyCents), 0);
  }

  clone(): LabourLine {
    return new LabourLine(this.description, this.hourlyCents, structuredClone(this.visits));
  }
`,
      },
      {
        file: "index.ts",
        find: `  const lines = template.lines.map((line) => {
    if (line instanceof ProductLine) {
`,
        replace: `  const lines = template.lines.map((line) => {
    if (typeof line.clone === "function") return line.clone();
    if (line instanceof ProductLine) {
`,
      },
    ],
  },
  {
    title: "Both `clone` methods call the old copier",
    refusedBy: "Each of our lines copies itself, and does not call a copier that knows every kind.",
    edits: [
      {
        file: "index.ts",
        find: `  totalCents(): number {
    return Math.round(this.unitCents * this.quantity);
  }
}
`,
        replace: `  totalCents(): number {
    return Math.round(this.unitCents * this.quantity);
  }

  clone(): Line {
    return copyOf(this);
  }
}
`,
      },
      {
        file: "index.ts",
        find: `    return this.visits.reduce((sum, { hours }) => sum + Math.round(hours * this.hourlyCents), 0);
  }
}

`,
        replace: `    return this.visits.reduce((sum, { hours }) => sum + Math.round(hours * this.hourlyCents), 0);
  }

  clone(): Line {
    return copyOf(this);
  }
}

`,
      },
      {
        file: "index.ts",
        find: `
export function invoiceFrom(template: Invoice, customer: string): Invoice {
  const lines = template.lines.map((line) => {
    if (line instanceof ProductLine) {
      return new ProductLine(line.description, line.unitCents, line.quantity);
    }
    const visits = line.visits.map(({ task, hours }) => ({ task, hours }));
    return new LabourLine(line.description, line.hourlyCents, visits);
  });
  return new Invoice(customer, new Date(template.due), lines);
}
`,
        replace: `
export function invoiceFrom(template: Invoice, customer: string): Invoice {
  const lines = template.lines.map((line) => line.clone());
  return new Invoice(customer, new Date(template.due), lines);
}

function copyOf(line: Line): Line {
  if (line instanceof ProductLine) {
    return new ProductLine(line.description, line.unitCents, line.quantity);
  }
  return new LabourLine(line.description, line.hourlyCents, structuredClone(line.visits));
}
`,
      },
    ],
  },
] satisfies Shortcut[];
