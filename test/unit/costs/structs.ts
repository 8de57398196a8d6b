/** 48 bytes, with one member of each kind. */
export const BIG = `
struct Big
{
    public long A, B, C, D, E, F;
    public long Auto { get { return B; } }
    public long Peek() { return A; }
    public readonly long Look() { return A; }
    public readonly long Total() { return A + B + C + D + E + F; }
    public void Bump() { A++; }
}
`;

/** 32 bytes: the most that is not large. */
export const SMALL = `
struct Small
{
    public long A, B, C, D;
    public long Peek() { return A; }
}
`;

/** A class of these members, after `Big` and `Small`. */
export const inClass = (members: string, rest = '') => `${BIG}${SMALL}${rest}\nclass Test\n{\n${members}\n}\n`;

export const UNITY = { target: { languageVersion: 9, netVersion: 0, hasStandard21: true } };
export const FRAMEWORK = { target: { languageVersion: 7.3, netVersion: 0, hasStandard21: false } };
