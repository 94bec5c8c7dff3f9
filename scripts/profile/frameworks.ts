// A framework counts when the code imports it. A manifest also lists those that only tests use.
import type { Tally } from './tally.ts';

const PACKAGES = {
  React: 'react',
  'React Native': 'react-native',
  'Next.js': 'next',
  Remix: '@remix-run/react',
  Vue: 'vue',
  Nuxt: 'nuxt',
  Svelte: 'svelte',
  SvelteKit: '@sveltejs/kit',
  Angular: '@angular/core',
  Solid: 'solid-js',
  Astro: 'astro',
  Docusaurus: '@docusaurus/types @docusaurus/Link @docusaurus/useDocusaurusContext',
  Electron: 'electron',
  Tauri: 'tauri @tauri-apps/api',
  Express: 'express',
  Fastify: 'fastify',
  Hono: 'hono',
  Koa: 'koa',
  NestJS: '@nestjs/common',
  Prisma: '@prisma/client',
  Drizzle: 'drizzle-orm',
  Vite: 'vite',
  'Tailwind CSS': 'tailwindcss @tailwindcss/vite',
  Django: 'django',
  Flask: 'flask',
  FastAPI: 'fastapi',
  Starlette: 'starlette',
  SQLAlchemy: 'sqlalchemy',
  Pydantic: 'pydantic',
  Celery: 'celery',
  Twisted: 'twisted',
  PyTorch: 'torch',
  Click: 'click',
  Typer: 'typer',
  Gin: 'github.com/gin-gonic/gin',
  Echo: 'github.com/labstack/echo',
  Chi: 'github.com/go-chi/chi',
  Fiber: 'github.com/gofiber/fiber',
  Cobra: 'github.com/spf13/cobra',
  gRPC: 'google.golang.org/grpc tonic grpc io.grpc',
  'Kubernetes controller-runtime': 'sigs.k8s.io/controller-runtime',
  Tokio: 'tokio',
  Axum: 'axum',
  'Actix Web': 'actix_web',
  Rocket: 'rocket',
  SQLx: 'sqlx',
  Clap: 'clap',
  Rails: 'rails',
  Sinatra: 'sinatra',
  Spring: 'org.springframework',
  Quarkus: 'io.quarkus',
  Ktor: 'io.ktor',
  Android: 'android androidx',
};

const BY_PACKAGE = new Map(
  Object.entries(PACKAGES).flatMap(([framework, names]) =>
    names.split(' ').map((name) => [name, framework]),
  ),
);

/** In the order of the packages. */
export function frameworksAmong(packages: readonly Tally[]): string[] {
  return [...new Set(packages.flatMap(({ name }) => BY_PACKAGE.get(name) ?? []))];
}
