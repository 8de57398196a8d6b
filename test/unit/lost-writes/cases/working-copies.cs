// Copies that are changed on the way to their use, with a last change that nobody needs.
using System;
using System.Collections.Generic;
using System.Numerics;
using System.Text;

namespace WorkingCopies
{
    public struct Turtle
    {
        public Vector2 At;
        public float Heading;
        public List<Vector2> Trail;
        public void Turn(float angle) { Heading += angle; }
        public void Forward(float by) { At += new Vector2(MathF.Cos(Heading), MathF.Sin(Heading)) * by; Trail.Add(At); }
    }

    public struct Tokens
    {
        private readonly string text;
        private int position;
        public Tokens(string source) { text = source; position = 0; }
        public char Current => text[position];
        public bool Accept(char c) { if (Current != c) return false; position++; return true; }
        public void SkipSpaces() { while (Current == ' ') position++; }
        public void CopyWord(StringBuilder into) { while (Current != ' ') into.Append(text[position++]); }
    }

    public struct Wallet
    {
        public int Coins;
        public bool TrySpend(int price) { if (price > Coins) return false; Coins -= price; return true; }
    }

    public struct Request
    {
        public int Attempt;
        public string Url;
        public void Send() { Console.WriteLine($"{Url} {Attempt}"); }
    }

    public sealed class Studio
    {
        private Turtle turtle;
        private Tokens tokens;
        private Wallet wallet;
        private readonly List<Wallet> wallets = new();

        public void Tree() { Branch(turtle, 3); }

        private static void Branch(Turtle pen, int depth)
        {
            if (depth == 0) return;
            pen.Forward(depth);
            pen.Turn(0.3f);
            Branch(pen, depth - 1);
            pen.Turn(-0.6f);
            Branch(pen, depth - 1);
            pen.Turn(0.3f);
        }

        public bool AtCall()
        {
            var look = tokens;
            look.SkipSpaces();
            return look.Accept('(');
        }

        public string NextWord()
        {
            var word = new StringBuilder();
            var rest = tokens;
            rest.SkipSpaces();
            rest.CopyWord(word);
            return word.ToString();
        }

        public void Parse()
        {
            var saved = tokens;
            if (!tokens.Accept('[')) tokens = saved;
            var attempt = tokens;
            if (attempt.Accept('-') && attempt.Accept('>')) tokens = attempt;
        }

        public void Buy(int first, int second)
        {
            var pending = wallet;
            if (!pending.TrySpend(first)) return;
            if (!pending.TrySpend(second)) return;
            wallet = pending;
        }

        public bool Affords(int price)
        {
            var purse = wallet;
            return purse.TrySpend(price);
        }

        public int Affordable(int price)
        {
            var purse = wallet;
            int count = 0;
            while (purse.TrySpend(price)) count++;
            return count;
        }

        public List<Wallet> Solvent(int price) => wallets.FindAll(each => each.TrySpend(price));

        public static void Retry(Request request)
        {
            for (request.Attempt = 1; request.Attempt <= 3; request.Attempt++) request.Send();
        }

        public void Charge(int index, int price)
        {
            var purse = wallets[index];
            purse.Coins -= price;
            if (purse.Coins < 0) return;
            wallets[index] = purse;
        }
    }
}
